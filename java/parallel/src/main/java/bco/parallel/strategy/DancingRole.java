package bco.parallel.strategy;

/** A role with dances beside it. The role still carries the bests, the bounds and the end. */
record DancingRole(Role role, DanceRoute dances) implements Role {
  @Override
  public boolean work() {
    boolean moved = dances.advance();
    return (!role.isDone() && role.work()) || moved;
  }

  @Override
  public boolean isDone() {
    return role.isDone() && dances.isClosed();
  }

  @Override
  public RankState state() {
    return role.state();
  }
}
