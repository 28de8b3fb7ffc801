package dca.io;

import dca.io.internal.json.JsonTree;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** A value in a JSON file with its place there, which every error message names. */
@API(status = API.Status.INTERNAL)
public final class JsonValue {
  final JsonTree tree;

  JsonValue(JsonTree tree) {
    this.tree = tree;
  }

  /** The whole of a file, in any encoding that {@link InstanceReader} takes. */
  public static JsonValue read(Path file) {
    return new JsonValue(JsonTree.read(file));
  }

  /** An exception that names this value's file and place, and the cause. */
  public InputException error(String cause) {
    return tree.error(cause);
  }

  /** Refuses a file with no format version, or with one newer than this release reads. */
  public JsonValue requireVersion(int newest) {
    return new JsonValue(tree.requireVersion(newest));
  }

  /** An object's keys, in the file's order. */
  public List<String> keys() {
    return tree.keys();
  }

  /** An object's member, unless it is absent or null. */
  public Optional<JsonValue> find(String key) {
    return tree.find(key).map(JsonValue::new);
  }

  /** An object's member that must be there. */
  public JsonValue get(String key) {
    return new JsonValue(tree.get(key));
  }

  /** Whether this is a list. */
  public boolean isList() {
    return tree.isList();
  }

  /** A list's length. */
  public int size() {
    return tree.size();
  }

  /** A list's elements. */
  public Stream<JsonValue> elements() {
    return tree.elements().map(JsonValue::new);
  }

  /** This value as text. */
  public String text() {
    return tree.text();
  }

  /** This value as one of {@code words}, in any letter case. */
  public String oneOf(String... words) {
    return tree.oneOf(words);
  }

  /** This value as true or false. */
  public boolean truth() {
    return tree.truth();
  }

  /** This value as a finite number. */
  public double number() {
    return tree.number();
  }

  /** This value as a whole number; 3.0 is one. */
  public long whole() {
    return tree.whole();
  }

  /** This value as a whole number from {@code least} to {@code most}. */
  public int integer(int least, int most) {
    return tree.integer(least, most);
  }

  @Override
  public String toString() {
    return tree.toString();
  }
}
