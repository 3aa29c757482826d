package org.idae.internal.io.output;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.util.Optional;

/**
 * Java gives no error number, only the system's message in the user's language. So this breaks a
 * pipe of its own, to learn what the message is here.
 */
final class ClosedPipe {
  private ClosedPipe() {}

  static Optional<String> message() {
    try {
      if (File.separatorChar == '\\') {
        writeToEndedProcess();
      } else {
        writeToClosedPipe();
      }
    } catch (IOException e) {
      return Optional.ofNullable(e.getMessage());
    }
    return Optional.empty();
  }

  private static void writeToClosedPipe() throws IOException {
    Pipe pipe = Pipe.open();
    pipe.source().close();
    try (Pipe.SinkChannel sink = pipe.sink()) {
      sink.write(ByteBuffer.allocate(1));
    }
  }

  /** On Windows a {@link Pipe} is a socket, whose errors have other words. */
  private static void writeToEndedProcess() throws IOException {
    Process reader = new ProcessBuilder("cmd", "/d", "/c", "exit").start().onExit().join();
    try (OutputStream out = reader.getOutputStream()) {
      out.write(0);
    }
  }
}
