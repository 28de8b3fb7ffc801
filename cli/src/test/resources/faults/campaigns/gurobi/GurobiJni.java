package com.gurobi.gurobi;

public class GurobiJni {
  public static void version(int[] parts) {
    parts[0] = 12;
  }
}
