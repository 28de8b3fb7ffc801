package dca.suite.common.command;

import dca.io.InputException;
import dca.method.ChannelAssigner;
import dca.method.Method;
import dca.method.MethodFailure;
import dca.plan.InvalidPlanException;
import java.io.IOException;
import java.io.PrintStream;
import java.lang.reflect.Constructor;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import java.util.jar.JarFile;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.EnumUtils;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that says where users' own methods are, and the way from a name to such a class. */
public final class MethodJars {
  @Option(
      names = "--jar",
      paramLabel = "JAR",
      description =
          "A jar or a folder with your ChannelAssigner class, or a library that it needs. May be"
              + " repeated.")
  public List<Path> jars = new ArrayList<>();

  private @Nullable ClassLoader loader;

  /** The constant with this name, in any letter case. */
  public static <E extends Enum<E>> Optional<E> ours(Class<E> kind, String name) {
    return Optional.ofNullable(EnumUtils.getEnumIgnoreCase(kind, name));
  }

  /**
   * Finds a user's class, and runs none of its code.
   *
   * @param option where the name was given, for a message
   * @param ours the names that the option takes besides
   */
  public Callable<ChannelAssigner> find(String option, String name, Object[] ours) {
    String problem;
    try {
      Class<? extends ChannelAssigner> type =
          Class.forName(name, false, loader()).asSubclass(ChannelAssigner.class);
      Constructor<? extends ChannelAssigner> constructor = type.getConstructor();
      if (Modifier.isPublic(type.getModifiers()) && !Modifier.isAbstract(type.getModifiers())) {
        return constructor::newInstance;
      }
      problem = "must be public, and not abstract";
    } catch (ClassNotFoundException e) {
      problem =
          "is none of "
              + Stream.of(ours).map(String::valueOf).collect(Collectors.joining(", "))
              + (jars.isEmpty()
                  ? "; for a class of yours, add --jar"
                  : ", and --jar has no such class; give its package too");
    } catch (ClassCastException e) {
      problem = "does not implement " + ChannelAssigner.class.getName();
    } catch (NoSuchMethodException e) {
      problem = "needs a public constructor with no parameters";
    } catch (LinkageError e) {
      problem = "cannot be loaded: " + e;
    }
    throw new IllegalArgumentException(option + ": '" + name + "' " + problem);
  }

  private ClassLoader loader() {
    if (loader == null) {
      loader =
          new URLClassLoader(
              jars.stream().map(MethodJars::address).toArray(URL[]::new),
              MethodJars.class.getClassLoader());
    }
    return loader;
  }

  private static URL address(Path jar) {
    try {
      if (!Files.isDirectory(jar)) {
        new JarFile(jar.toFile()).close();
      }
      return jar.toUri().toURL();
    } catch (IOException e) {
      throw InputException.of(jar, "read it as a jar", e);
    }
  }

  /**
   * Does work in which a user's class runs in this process. What the class prints goes to stderr,
   * apart from the results, and its failures get its name.
   */
  public static <T> T running(String name, Supplier<T> work) {
    PrintStream stdout = System.out;
    System.setOut(System.err);
    try {
      return work.get();
    } catch (InvalidPlanException invalid) {
      throw new MethodFailure(name + " made an invalid plan: " + invalid.fault());
    } catch (MethodFailure failure) {
      throw new MethodFailure(name + " " + failure.getMessage());
    } finally {
      System.setOut(stdout);
    }
  }

  /** The names of our own methods, for a shell's completion. */
  public static final class MethodNames implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Stream.of(Method.values()).map(String::valueOf).iterator();
    }
  }
}
