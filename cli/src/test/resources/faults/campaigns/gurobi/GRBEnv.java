package com.gurobi.gurobi;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;

/** A stand-in for a single-use licence: one environment on the machine can hold its file. */
public class GRBEnv {
  private RandomAccessFile licence;

  public GRBEnv(boolean empty) {}

  public void set(GRB.IntParam parameter, int value) {}

  public void set(GRB.DoubleParam parameter, double value) {}

  public void start() throws GRBException {
    try {
      licence = new RandomAccessFile(System.getenv("LICENCE"), "rw");
      if (licence.getChannel().tryLock() == null) {
        throw new GRBException(
            "Single-use license. Another process is running.", GRB.Error.NO_LICENSE);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public void dispose() {
    try {
      licence.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
