package com.gurobi.gurobi;

public class GRBLinExpr {
  public void addTerms(double[] coefficients, GRBVar[] variables) {}
}
