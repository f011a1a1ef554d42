package bco.kernel.colony;

import bco.kernel.ConstructiveBee;
import bco.kernel.ImprovingBee;
import bco.kernel.Incumbent;
import java.util.ArrayList;
import java.util.List;

/** A bee of both kinds whose cost a test controls, and which notes what the colony asks of it. */
final class ScriptedBee implements ConstructiveBee<ScriptedBee>, ImprovingBee<ScriptedBee> {
  final List<String> calls = new ArrayList<>();
  long cost;
  long gainPerMove;

  ScriptedBee(long cost) {
    this.cost = cost;
  }

  @Override
  public void clear(Incumbent best) {
    calls.add(best.exists() ? "clear " + best.cost() : "clear");
  }

  @Override
  public void construct(int components) {
    calls.add("construct " + components);
    cost -= gainPerMove * components;
  }

  @Override
  public void start(Incumbent best) {
    calls.add("start");
  }

  @Override
  public int improve(int moves, long bestCost) {
    int made = 0;
    do {
      cost -= gainPerMove;
    } while (++made < moves && cost >= bestCost);
    return made;
  }

  @Override
  public void adopt(int[] solution) {
    calls.add("adopt");
    cost = solution[0];
  }

  @Override
  public double evaluate() {
    return (double) cost;
  }

  @Override
  public void follow(ScriptedBee recruiter) {
    calls.add("follow");
    cost = recruiter.cost;
  }

  @Override
  public long cost() {
    return cost;
  }

  @Override
  public void writeSolution(int[] target) {
    target[0] = (int) cost;
  }
}
