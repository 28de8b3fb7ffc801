package com.gurobi.gurobi;

import java.util.concurrent.locks.LockSupport;

/** A stand-in that refuses over 50 variables, and else reaches its time limit with no plan. */
public class GRBModel {
  private int variables;

  public GRBModel(GRBEnv environment) {}

  public GRBVar addVar(double lower, double upper, double cost, char type, String name) {
    variables++;
    return null;
  }

  public GRBConstr addConstr(GRBLinExpr sum, char sense, double side, String name) {
    return null;
  }

  public void optimize() throws GRBException {
    if (variables > 50) {
      throw new GRBException("Model too large for size-limited license", 10010);
    }
    LockSupport.parkNanos(30_000_000);
  }

  public int get(GRB.IntAttr attribute) {
    return attribute == GRB.IntAttr.Status ? GRB.Status.TIME_LIMIT : 0;
  }

  public double get(GRB.DoubleAttr attribute) {
    return 0;
  }

  public void set(GRB.IntParam parameter, int value) {}

  public void set(GRB.DoubleParam parameter, double value) {}

  public void set(String parameter, String value) {}

  public void setCallback(GRBCallback callback) {}

  public void update() {}

  public void dispose() {}
}
