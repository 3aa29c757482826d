package org.idae.internal.distribution;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.InvocationTargetException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import net.bytebuddy.jar.asm.ClassReader;
import net.bytebuddy.jar.asm.ClassVisitor;
import net.bytebuddy.jar.asm.ClassWriter;
import net.bytebuddy.jar.asm.MethodVisitor;
import net.bytebuddy.jar.asm.Opcodes;

/**
 * Runs many command lines of any release in one process, through the class that the launchers
 * start. The only change to the program is that {@code System.exit} returns.
 */
public final class CommandBatch extends URLClassLoader {
  private static final String SELF = CommandBatch.class.getName();
  private static final String END = "\0";
  private static int lastStatus;

  /** What a command printed on standard output, and its exit status. */
  record Printed(String out, int status) {}

  private CommandBatch(List<URL> classPath) {
    super(classPath.toArray(URL[]::new), getPlatformClassLoader());
  }

  /** Runs commands, whose words are parted by tabs, in the project's folder. */
  static List<Printed> run(String classPath, List<String> commands, Path scratch)
      throws IOException, InterruptedException {
    Path errors = scratch.resolve("errors.txt");
    Path out = scratch.resolve("out.txt");
    int status =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-Dguice_bytecode_gen_option=DISABLED",
                "-cp",
                System.getProperty("java.class.path"),
                SELF,
                classPath,
                Files.write(scratch.resolve("commands.txt"), commands).toString())
            .directory(new File(".."))
            .redirectOutput(out.toFile())
            .redirectError(errors.toFile())
            .start()
            .waitFor();
    String[] parts = Files.readString(out).split(END, -1);
    if (status != 0 || parts.length != 2 * commands.size() + 1) {
      throw new AssertionError("the batch stopped:\n" + Files.readString(errors));
    }
    List<Printed> printed = new ArrayList<>();
    for (int i = 0; i < commands.size(); i++) {
      printed.add(new Printed(parts[2 * i], Integer.parseInt(parts[2 * i + 1])));
    }
    return printed;
  }

  /** Takes the program's class path, and a file of commands. */
  public static void main(String[] args)
      throws IOException,
          ClassNotFoundException,
          NoSuchMethodException,
          IllegalAccessException,
          InvocationTargetException {
    List<URL> classPath = new ArrayList<>();
    for (String entry : args[0].split(File.pathSeparator, -1)) {
      classPath.add(Path.of(entry).toUri().toURL());
    }
    CommandBatch program = new CommandBatch(classPath);
    Thread.currentThread().setContextClassLoader(program);
    for (String command : Files.readAllLines(Path.of(args[1]))) {
      lastStatus = 0;
      program
          .loadClass("org.idae.internal.workbench.Start")
          .getMethod("main", String[].class)
          .invoke(null, (Object) command.split("\t", -1));
      System.out.print(END + lastStatus + END);
      System.out.flush();
    }
    System.exit(0);
  }

  /** What the program calls in place of {@code System.exit}. */
  public static void exit(int status) {
    lastStatus = status;
  }

  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    if (name.equals(SELF)) {
      return CommandBatch.class;
    }
    if (!name.equals("org.idae.internal.cli.Main")) {
      return super.findClass(name);
    }
    try (InputStream code = getResourceAsStream(name.replace('.', '/') + ".class")) {
      ClassWriter changed = new ClassWriter(0);
      new ClassReader(code).accept(new ExitRedirect(changed), 0);
      byte[] bytes = changed.toByteArray();
      return defineClass(name, bytes, 0, bytes.length);
    } catch (IOException e) {
      throw new ClassNotFoundException(name, e);
    }
  }

  private static final class ExitRedirect extends ClassVisitor {
    ExitRedirect(ClassVisitor next) {
      super(Opcodes.ASM9, next);
    }

    @Override
    public MethodVisitor visitMethod(
        int access, String name, String type, String generic, String[] thrown) {
      return new MethodVisitor(api, super.visitMethod(access, name, type, generic, thrown)) {
        @Override
        public void visitMethodInsn(
            int opcode, String owner, String called, String form, boolean onInterface) {
          boolean exits = owner.equals("java/lang/System") && called.equals("exit");
          super.visitMethodInsn(
              opcode, exits ? SELF.replace('.', '/') : owner, called, form, onInterface);
        }
      };
    }
  }
}
