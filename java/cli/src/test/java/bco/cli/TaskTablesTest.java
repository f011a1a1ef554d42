package bco.cli;

import static org.assertj.core.api.Assertions.assertThat;

import bco.study.process.ProcessResult;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tables of tasks as people have them. In the texts here, ~ ends a line. */
class TaskTablesTest {
  @TempDir private Path folder;

  private ProcessResult solve(String text, String options) throws IOException {
    return InProcess.bco(
        "solve --iterations 50 " + options,
        Files.writeString(folder.resolve("f"), text.replace('~', '\n')));
  }

  /** On one machine, the makespan is the sum of what was read. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      quoteCharacter = '`',
      textBlock =
          """
      id,job,took~1,a,1:00:05~2,b,2-00:00:01~3,c,90 min~4,d,1h 2m~5,e,500ms > `` > 5 > 185526.5 > 'took', as seconds > ``
      job,took~a,1h30~b,PT2M5S~c,"1 day, 0:00:01"~d,0:01.5~e,2 Hours > `` > 5 > 99127.5 > as seconds > ``
      job;took~a;1,5 h~b;0,25 min > `` > 2 > 5415 > as seconds > ``
      0:10:00~0:20:00~1 h > `` > 3 > 5400 > column 1 > ``
      song,duration~a,3:45~b,1:15 > `` > 2 > 300 > 3:45 as minutes and seconds > f:2: read 3:45 as minutes and seconds
      song,duration~a,3:45~b,1:15 > --unit hours > 2 > 18000 > as hours and minutes > ``
      job,time (min)~a,2~b,30 s > `` > 2 > 150 > bare numbers in minutes > ``
      job,duration~a,2~b,1 min > `` > 2 > 62 > bare numbers in seconds > f:2: read 2, which has no unit
      job,hours~a,2~b,1 > `` > 2 > 3 > lengths from 'hours', in hours; names from 'job' > ``
      JobID|NCPUS|Elapsed|CPUTime|NodeList~71|4|00:01:00|00:04:00|n[1,2]~71.batch|4|00:01:00|00:04:00|n1~72_1|1|1-00:00:00|1-00:00:00|n3 > `` > 2 > 86460 > steps of jobs, on lines 3 > left out 1 job step
      JobID        ElapsedRaw~------------ ----------~7001                 60~7002                 30 > `` > 2 > 90 > 'ElapsedRaw' > ``
      | task | minutes |~|---|---|~| a | 4 |~| b | 5 | > `` > 2 > 9 > 'minutes' > ``
      Cut 90 min~Weld 2 h > `` > 2 > 12600 > names from column 1 > ``
      task,start,effort~a,08:30,2~b,09:15,3 > `` > 2 > 5 > 'effort' > 'start' for times of day
      task,s~a,0.30000000000000004~b,0.7999999999999999~c,5.551115123125783e-17 > `` > 3 > 1.1 > 's' > rounded the lengths
      task,hours~a,3~b,4~c,6~Total hours,13~Average,4.3 > `` > 3 > 13 > line 6: the average > f:5: left out
      task,hours~合計,1.00~a,0.33~b,0.33~c,0.33 > `` > 3 > 0.99 > line 2: the total > f:2: left out
      id,task,hours~1,a,3~2,b,4~,Lewis,7 > `` > 2 > 7 > line 4: the total > f:4: left out
      task,hours~a,31.25~b,4.5~c,11~Jami,46.75 > `` > 3 > 46.75 > line 5: the total > f:5: left out
      task,hours~a,1~b,2~Subtotal,3~c,4~d,5~Subtotal,9~Total,12 > `` > 4 > 12 > line 4: a subtotal > f:8: left out
      task,hours~Sum up,2~b,3~c,4~Total,9 > `` > 3 > 9 > line 5: the total > f:5: left out
      task,duration~a,0:30:00~b,1:00:00~Gesamt,1:30:00 > `` > 2 > 5400 > line 4 > f:4: left out
      task,hours~Cut,3~Weld,4~Ship,7 > `` > 3 > 14 > 'hours' > f:4: kept this row as a task
      task,hours~Cut,3~Weld,4~Total,20 > `` > 3 > 27 > 'hours' > f:4: kept this row as a task
      task,hours~Cut,3~Weld,5~Ship,4 > `` > 3 > 12 > 'hours' > ``
      task,2025~a,3~b,5 > `` > 2 > 8 > '2025' > f:1: took this row for the header
      Cut,four~Weld,4~Paint,5 > `` > 2 > 9 > 'four' > f:1: took this row for the header
      Cut,~Weld,4~Paint,5 > `` > 2 > 9 > line 1: above the table > f:1: took this row for a title
      part,mm,Qty~a,60,4~b,40,0~c,5,2~Total,250,6 > `` > 6 > 250 > quantities from 'Qty' > f:5: left out
      part,length,quantity~a,2,1.2e3~b,1,2.0 > `` > 1202 > 2402 > quantities > ``
      part,quantity~a,2~b,5 > `` > 2 > 7 > 'quantity' > no other column has any
      part,length,count~a,60,4~b,40,1 > --quantity none > 2 > 100 > 'length' > ``
      2~10~7 2~3 4 > `` > 6 > 26 > `` > ``
      3~6~5 1~4 2~1 3 > `` > 6 > 16 > `` > it also fits plain
      """)
  void readsAndSaysHow(
      String text, String options, int tasks, String sum, String note, String warning)
      throws IOException {
    ProcessResult finished = InProcess.succeeding(solve(text, "--machines 1 " + options));
    assertThat(finished.out()).contains("tasks " + tasks + ",", "makespan " + sum + ",", note);
    assertThat(finished.err())
        .contains(warning)
        .matches(warning.isEmpty() ? "" : "(?s)bco: warning.*");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      quoteCharacter = '`',
      textBlock =
          """
      order_id,what~7001,a~7002,b > --machines 2 > only ids in 'order_id'
      JobID~7001~7002 > --machines 2 > only ids in 'JobID'
      id,task,duration~1,a,soon~2,b,later > --machines 2 > f:2: expected a task's length
      id,task,hours~1,a,~2,b,~3,c,8 > --machines 2 > f:2: expected a task's length (a number from 0 to 1000000000000000), found an empty cell
      task,duration~a,1:00:00~b,1:75:00 > --machines 2 > f:3: expected a duration
      task,state~a,done~b,open > --machines 2 --format csv > found none with a number or a duration
      task,hours > --machines 2 > found none with a number or a duration
      Cut,TBD~Weld,4~Paint,5 > --machines 2 > f:1: expected a heading or a length
      item,length,quantity~a,3,2~b,4,some > --machines 2 > f:3: expected a quantity
      6~12~9 1~8 2~7 1~5 3~4 1~2 2 > `` > reads as cutting-stock
      c a comment~p wcnf 3 1~1 2 0 > --machines 2 --format list > MaxSAT
      c the newer form~h 1 2 0~3 -1 0 > `` > MaxSAT
      p cnf 3 1~1 2 0 > --problem pcmax > is a SAT formula
      [3, 4,~5] > --machines 2 > is JSON
      {"a": 1} > --column 1 > is JSON
      name,x,y~a,1,2~b,3,4 > --machines 2 > is a table of coordinates
      3 26~24.5 12~13.1 7~23.25 11 > `` > needs its --plugin
      3 26 > --problem knapsack > needs its --plugin
      """)
  void refusesWithTheRealCause(String text, String options, String cause) throws IOException {
    ProcessResult finished = solve(text, options);
    assertThat(finished.status()).as("%s", finished).isEqualTo(2);
    assertThat(finished.err()).contains(cause);
  }
}
