package io.locksim.testing.internal;

import java.util.ArrayList;
import java.util.List;

/** Finds the application's lines in a stack. */
public final class SourceLines {
  private static final List<String> NOT_THE_APPLICATION =
      List.of(
          "java.",
          "javax.",
          "jdk.",
          "sun.",
          "com.sun.",
          "jakarta.",
          "kotlin.",
          "scala.",
          "io.locksim.engine.",
          "io.locksim.jdbc.",
          "io.locksim.testing.",
          "io.locksim.scenario.",
          "io.locksim.cli.",
          "org.hibernate.",
          "org.eclipse.persistence.",
          "org.jdbi.",
          "org.jooq.",
          "org.mybatis.",
          "org.apache.",
          "org.springframework.",
          "com.querydsl.",
          "com.zaxxer.",
          "io.agroal.",
          "com.mchange.",
          "org.junit.");

  private SourceLines() {}

  /**
   * Innermost first, each such as {@code Bank.transfer(Bank.java:31)}. A method counts once with
   * its lambdas and overloads.
   */
  public static List<String> in(StackTraceElement[] stack) {
    List<String> lines = new ArrayList<>();
    String previous = "";
    for (StackTraceElement frame : stack) {
      String type = frame.getClassName();
      if (frame.getLineNumber() < 0 || NOT_THE_APPLICATION.stream().anyMatch(type::startsWith))
        continue;
      String method = frame.getMethodName().replaceAll("^lambda\\$(.*)\\$\\d+$", "$1");
      if (previous.equals(type + "." + method)) continue;
      previous = type + "." + method;
      lines.add(
          type.substring(type.lastIndexOf('.') + 1)
              + "."
              + method
              + "("
              + frame.getFileName()
              + ":"
              + frame.getLineNumber()
              + ")");
    }
    return lines;
  }
}
