package org.idae.internal.benchmarks;

/** The least that a Java process can do: the peer of idae's start-up time. */
public final class Hello {
  private Hello() {}

  /** Prints one line. */
  public static void main(String[] args) {
    System.out.println("Hello");
  }
}
