package bco.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import bco.cli.InProcess;
import bco.kernel.problem.Source;
import bco.solver.Build;
import bco.solver.Checkout;
import bco.solver.record.Folders;
import bco.study.process.ProcessResult;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The archive, an installed prefix and a fresh clone, each used by someone other than root. */
class InstallTest {
  private static final String NAME = "bco-" + Build.CURRENT.version();
  private static final String AS_USER =
      "root".equals(System.getProperty("user.name"))
          ? "setpriv --reuid=65534 --regid=65534 --clear-groups"
          : "";

  @TempDir Path temporary;
  private Path folder;

  @BeforeEach
  void openTheFolder() throws IOException {
    folder = Files.createDirectory(temporary.resolve("a site"));
    shell("chmod 755 .. && mkdir -m 777 home && cp \"$1/build/mpi/mpi.jar\" .", Checkout.ROOT);
  }

  private void shell(String script, Object... arguments) {
    InProcess.succeeding(
        Product.run(
            Product.process("bash", "-ec", script, "-", List.of(arguments))
                .directory(folder.toFile())));
  }

  private ProcessResult asUser(String script) {
    ProcessBuilder process =
        Product.process(Checkout.words(AS_USER), "bash", "-ec", script).directory(folder.toFile());
    process.environment().keySet().removeIf(name -> name.matches("OMPI_ALLOW.*|XDG_.*|MAVEN_.*"));
    process.environment().put("HOME", folder.resolve("home").toString());
    process.environment().put("PATH", "/usr/local/bin:/usr/bin:/bin");
    return Product.run(process);
  }

  private void assertSolvesOnThreadsAndMpi(String setUp, String instances) {
    String solve = "bco solve " + instances + "/planted100_12.txt --ranks 2 --json ";
    assertThat(
            Checkout.records(
                InProcess.succeeding(
                        asUser(
                            setUp
                                + "; "
                                + solve
                                + "--strategy blackboard; "
                                + solve
                                + "--transport mpi"))
                    .out()))
        .extracting(record -> record.get("transport").asText() + " " + record.get("objective"))
        .containsExactly("threads 800", "mpi 800");
  }

  @Test
  void theArchiveWorksReadOnlyWithTheSitesJar() throws IOException {
    shell(
        """
        tar xf "$1/build/dist/$2.tar.gz"
        mv "$2" bco
        mkdir -p openmpi/bin openmpi/lib
        cp mpi.jar openmpi/lib/
        ln -s "$(cat "$1/build/mpi/library-path")/libmpi_java.so" openmpi/lib/
        printf '#!/bin/sh\\nexec %s "$@"\\n' "$(command -v mpirun)" >openmpi/bin/mpirun
        printf '#!/bin/sh\\nexit 1\\n' >openmpi/bin/mvn
        chmod +x openmpi/bin/*
        chmod -R a-w bco home
        """,
        Checkout.ROOT, NAME);
    assertThat(folder.resolve("bco/lib/bco/mpi")).doesNotExist();
    assertThat(
            asUser(
                    "BCO_MPI_JAR=/none BCO_MPICC=/none bco/bin/bco solve bco/share/bco/instances/planted100_12.txt --transport mpi")
                .err())
        .contains("finds no Java bindings", "no /none to compile");
    assertThat(folder.resolve("bco/share/bco/native/mpi_bridge.c")).exists();
    // Debian's Open MPI has no jar, and this user has no cache to keep the bridge in.
    assertSolvesOnThreadsAndMpi("PATH=$PWD/bco/bin:$PATH", "bco/share/bco/instances");
    assertSolvesOnThreadsAndMpi(
        "PATH=$PWD/bco/bin:$PWD/openmpi/bin:$PATH", "bco/share/bco/instances");
    assertThat(
            asUser("bco/bin/bco study run bco/share/bco/slurm/plans/chapter9.toml --dry-run").out())
        .contains("to do");
    assertThat(folder.resolve("bco/share/bco/api").toFile().list()).hasSize(4);
    String notices = Source.of(folder.resolve("bco/share/bco/THIRD-PARTY.txt")).text();
    assertThat(notices).contains("batik", "NOTICE ====");
    assertThat(
            Folders.list(folder.resolve("bco/lib/bco"), ".jar").stream()
                .map(jar -> Folders.nameOf(jar).replaceFirst("-\\d[^-]*(-\\w+)?\\.jar$", ""))
                .filter(name -> !name.matches("bco-.*|chronicle-generated.jar")))
        .isNotEmpty()
        .allMatch(name -> notices.contains(":" + name + ":"));
    assertThat(folder.resolve("bco/share/man/man1/bco.1"))
        .content()
        .startsWith(".TH BCO 1")
        .contains("bco study submit PLAN", "\\-\\-initial FILE");
    Map.of(
            "--strategy cbco-f",
            "cbco-fixed",
            "--recruitment tou",
            "tournament",
            "--loyalty p7",
            "p7")
        .forEach(
            (typed, completed) ->
                assertThat(
                        asUser(
                                "source bco/share/bash-completion/completions/bco; COMP_WORDS=(bco solve "
                                    + typed
                                    + "); COMP_CWORD=3; COMP_LINE=${COMP_WORDS[*]}; set +e; _complete_bco; echo $COMPREPLY")
                            .out())
                    .contains(completed));
  }

  @Test
  void anInstalledPrefixLoadsAsAModule() {
    shell("cmake --install \"$1/build/cmake\" --prefix \"$PWD/prefix\"", Checkout.ROOT);
    assertSolvesOnThreadsAndMpi(
        "eval \"$(MODULEPATH=$PWD/prefix/share/modulefiles modulecmd bash load bco)\"",
        "\"$BCO_SHARE\"/instances");
    assertThat(Folders.list(folder.resolve("home/.cache/bco"), ".jsa"))
        .singleElement()
        .satisfies(classes -> assertThat(classes).isNotEmptyFile());
  }

  /** The user's Maven is offline, with a copy of what this build has downloaded. */
  @Test
  void aFreshCloneBuildsItself() {
    assumeTrue(
        Files.exists(Checkout.ROOT.resolve(".git")), "this copy of the source is no git checkout");
    shell(
        """
        git clone -q --no-hardlinks "$1" home/clone
        mkdir -p home/.m2/repository
        tar -C "$2" --exclude=_remote.repositories --exclude=seleniumhq -cf - . | tar -C home/.m2/repository -xf -
        echo '<settings><offline>true</offline></settings>' >home/.m2/settings.xml
        chmod -R a+rwX home
        """,
        Checkout.ROOT,
        System.getProperty("localRepository"));
    assertSolvesOnThreadsAndMpi(
        "export BCO_MPI_JAR=$PWD/mpi.jar MAVEN_OPTS=-Duser.home=..; cd home/clone; PATH=$PWD:$PATH",
        "instances");
  }
}
