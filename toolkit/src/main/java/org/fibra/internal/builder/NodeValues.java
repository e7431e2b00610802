package org.fibra.internal.builder;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.fibra.internal.text.Numbers;
import org.fibra.internal.text.Source;
import org.fibra.internal.text.Tally;
import org.fibra.network.Value;

/** The values that a file gives to nodes, with the rules that hold whichever file it is. */
public final class NodeValues {
  private static final Pattern NEARLY_NUMBER = Pattern.compile("(?s)\\W*+\\d.*");

  private record Entry(Value value, long line, Attribute.Type type) {}

  private final Source source;
  private final List<Entry> entries = new ArrayList<>();
  private boolean exact;

  /** Starts with no value. */
  public NodeValues(Source source) {
    this.source = source;
  }

  /** Gives a node a value of no declared type. */
  public void put(int node, Value value, long line) {
    put(node, new Entry(value, line, Attribute.Type.UNDECLARED));
  }

  void put(int node, Attribute attribute, long line) {
    Value value =
        attribute.isText()
            ? Value.text(attribute.spelling(source, line))
            : Numbers.plain(source, line, attribute.text());
    put(node, new Entry(value, line, attribute.type()));
  }

  private void put(int node, Entry entry) {
    while (entries.size() <= node) {
      entries.add(null);
    }
    entries.set(node, entry);
  }

  /** Takes every text as it stands, as Fibra wrote these values itself. */
  void trust() {
    exact = true;
  }

  /** Tells whether no node has a value. */
  public boolean isEmpty() {
    return entries.isEmpty();
  }

  /** Returns a node's value, or null. */
  public Value get(int node) {
    return line(node) < 0 ? null : entries.get(node).value();
  }

  /** Returns the line of a node's value, or -1. */
  public long line(int node) {
    return node >= entries.size() || entries.get(node) == null ? -1 : entries.get(node).line();
  }

  /** Returns the values of the kept nodes. Refuses gaps, and gaps that are spelled like NaN. */
  public List<Value> of(BitSet kept, List<String> names, String what) {
    List<String> missing = kept.stream().filter(v -> get(v) == null).mapToObj(names::get).toList();
    if (!missing.isEmpty()) {
      throw source.error(
          0,
          "no " + what + " for node" + (missing.size() > 1 ? "s " : " ") + Source.listed(missing));
    }
    List<Value> values = kept.stream().mapToObj(this::get).toList();
    if (!exact && !values.stream().allMatch(Value::isNumber)) {
      checkTexts(kept, names, values);
    }
    return values;
  }

  private void checkTexts(BitSet kept, List<String> names, List<Value> values) {
    Set<String> numbers =
        values.stream().filter(Value::isNumber).map(Value::toString).collect(Collectors.toSet());
    Tally texts = new Tally();
    Tally strings = new Tally();
    for (int node : kept.stream().filter(v -> !get(v).isNumber()).toArray()) {
      Entry entry = entries.get(node);
      String text = entry.value().toString();
      String fault = fault(text, entry.type(), numbers);
      if (fault != null) {
        throw source.error(
            entry.line(),
            "node " + Source.quote(names.get(node)) + " has " + Source.quote(text) + fault);
      } else if (!numbers.isEmpty() || NEARLY_NUMBER.matcher(text).matches()) {
        (entry.type() == Attribute.Type.STRING ? strings : texts).add(entry.line(), text);
      }
    }
    texts.note(source, "value", "read as text, not as a number");
    strings.note(source, "value", "read as text, since the file declares a string");
  }

  private static String fault(String text, Attribute.Type type, Set<String> numbers) {
    if (type == Attribute.Type.NUMBER) {
      return " where the file declares a number; give it a finite one";
    } else if (!numbers.isEmpty() && Numbers.isMissing(text)) {
      return " among numbers, and as a text it would count as the largest. Give it a finite number;"
          + " or, if it is a class of its own, a word such as 'unknown'";
    }
    return numbers.contains(text) ? " as a string, and another node has it as a number" : null;
  }
}
