package org.fibra.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.text.Normalizer;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.RandomAccess;

/** Numbers names in the order in which they first come, making no object for a name it knows. */
public final class NameTable {
  private static final int PACKED_BYTES = 2 * Long.BYTES;
  private static final int SLOT = 3;
  private static final int STRIDE = 512;

  /** The second key of a long name. No text in UTF-8 packs to it. */
  private static final long HASHED = -1;

  private static final long MIX = 0x9e3779b97f4a7c15L;

  /** By number, the name; or null, if it is the integer that {@link #integerOf} holds. */
  private String[] texts = new String[0];

  private int[] integerOf = new int[0];
  private int size;

  /**
   * Open addressing. A slot has two keys, which hold a short name itself, so that finding it costs
   * one cache miss; then a long name's place in the arena, with the number + 1. 0 there means free.
   */
  private long[] slots = new long[SLOT * 32];

  private int mask = 31;
  private int used;

  /** The long spellings, each before a zero byte, which no text holds. */
  private byte[] arena = new byte[64];

  private int arenaEnd;

  /** Names that are integers below a bound are in no slot: this has their number + 1, or 0. */
  private int[] byInteger = new int[0];

  private final int integers;

  /**
   * The whole numbers that first came spelled like 7.0 or 1e+05; null unless they are looked for.
   */
  private Map<String, Integer> floated;

  private boolean numbered;
  private Twins twins;

  /** Two names that are one number, and whether they were taken for one name. */
  public record Twins(String first, String second, boolean merged) {}

  /** Makes a table for few names. */
  public NameTable() {
    this(0);
  }

  /** Makes a table for the names in a file of this size. */
  public NameTable(int bytes) {
    integers = Math.max(1 << 12, Math.min(bytes, Limits.NODES));
  }

  /**
   * From now on takes 1e+05 and 100000 for one name; and 7.0 and 7 too, if the nodes are numbered.
   */
  public void mergeNumbers(boolean allNumbered) {
    floated = new HashMap<>();
    numbered = allNumbered;
  }

  /** Returns the first two names that {@link #mergeNumbers} found to be one number, or null. */
  public Twins twins() {
    return twins;
  }

  /** Returns the form in which names are compared: accents composed, no space at the ends. */
  public static String clean(String name) {
    int from = 0;
    int to = name.length();
    while (from < to && isBlank(name.charAt(from))) {
      from++;
    }
    while (from < to && isBlank(name.charAt(to - 1))) {
      to--;
    }
    return composed(name.substring(from, to));
  }

  /** Composes accents, and turns no-break spaces into plain ones. */
  public static String composed(String name) {
    boolean ascii = name.getBytes(UTF_8).length == name.length();
    return ascii ? name : Normalizer.normalize(name.replace((char) 0xa0, ' '), Normalizer.Form.NFC);
  }

  private static boolean isBlank(char c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == 0xfeff || c == 0x200b;
  }

  public int size() {
    return size;
  }

  /** Returns the names so far. The list never changes, and keeps no text for an integer. */
  public List<String> names() {
    return new Names(texts, integerOf, size);
  }

  /** It shares the table's arrays, in which no name is ever overwritten. */
  private static final class Names extends AbstractList<String> implements RandomAccess {
    private final String[] texts;
    private final int[] integerOf;
    private final int size;

    Names(String[] texts, int[] integerOf, int size) {
      this.texts = texts;
      this.integerOf = integerOf;
      this.size = size;
    }

    @Override
    public String get(int number) {
      String text = Objects.checkIndex(number, size) < texts.length ? texts[number] : null;
      return text == null ? Integer.toString(integerOf[number]) : text;
    }

    @Override
    public int size() {
      return size;
    }
  }

  /** Returns the number of exactly this name, which is added if it is new. */
  public int intern(String name) {
    byte[] bytes = name.getBytes(UTF_8);
    return intern(bytes, 0, bytes.length, false);
  }

  /** As {@link #intern(String)}, for a name in UTF-8, which is cleaned unless it is ASCII. */
  public int intern(byte[] bytes, int from, int to) {
    return intern(bytes, from, to, true);
  }

  private int intern(byte[] bytes, int from, int to, boolean cleaning) {
    int integer = smallInteger(bytes, from, to);
    return integer < 0 || integer >= integers
        ? lookUp(bytes, from, to, cleaning, true)
        : number(integer);
  }

  /** Replaces the first entries, each a name that is an integer from 0 on, by their numbers. */
  public void intern(int[] entries, int count) {
    for (int from = 0; from < count; from += STRIDE) {
      int to = Math.min(count, from + STRIDE);
      internKnown(entries, from, to);
      for (int i = from; i < to; i++) {
        entries[i] = entries[i] < 0 ? number(~entries[i]) : entries[i];
      }
    }
  }

  /** Inverts the entries that are new. It does not branch on that, so cache misses overlap. */
  private void internKnown(int[] entries, int from, int to) {
    int[] table = byInteger;
    for (int i = from; i < to; i++) {
      int known = (entries[i] < table.length ? table[entries[i]] : 0) - 1;
      entries[i] = known ^ (entries[i] & (known >> 31));
    }
  }

  private int number(int integer) {
    if (integer >= integers) {
      return intern(Integer.toString(integer));
    } else if (integer >= byInteger.length) {
      byInteger = Arrays.copyOf(byInteger, Math.min(integers, 2 * integer + 16));
    }
    if (byInteger[integer] == 0 && floated != null && !floated.isEmpty()) {
      byInteger[integer] = add(Integer.toString(integer)) + 1;
    } else if (byInteger[integer] == 0) {
      if (size >= integerOf.length) {
        integerOf = Arrays.copyOf(integerOf, 2 * size + 16);
      }
      integerOf[size++] = integer;
      byInteger[integer] = size;
    }
    return byInteger[integer] - 1;
  }

  public boolean has(String name) {
    return find(name) >= 0;
  }

  private int find(String name) {
    byte[] bytes = name.getBytes(UTF_8);
    int integer = smallInteger(bytes, 0, bytes.length);
    if (integer < 0 || integer >= integers) {
      return lookUp(bytes, 0, bytes.length, false, false);
    }
    return integer < byInteger.length ? byInteger[integer] - 1 : -1;
  }

  /** Numbers a spelling that has not come before. */
  private int add(String name) {
    String whole = floated == null ? null : Numbers.whole(name);
    if (whole != null && !(floated.isEmpty() && whole.equals(name))) {
      int known = whole.equals(name) ? -1 : find(whole);
      known = known < 0 ? floated.getOrDefault(whole, -1) : known;
      if (known >= 0) {
        boolean merged = numbered || name.contains("+") || names().get(known).contains("+");
        twins = twins == null ? new Twins(names().get(known), name, merged) : twins;
        if (merged) {
          return known;
        }
      } else if (!whole.equals(name)) {
        floated.put(whole, size);
      }
    }
    if (size >= texts.length) {
      texts = Arrays.copyOf(texts, 2 * size + 16);
    }
    texts[size] = name;
    return size++;
  }

  private static int smallInteger(byte[] bytes, int from, int to) {
    if (to == from || to - from > 8 || (bytes[from] == '0' && to - from > 1)) {
      return -1;
    }
    int integer = 0;
    for (int at = from; at < to; at++) {
      int digit = bytes[at] - '0';
      if (digit < 0 || digit > 9) {
        return -1;
      }
      integer = 10 * integer + digit;
    }
    return integer;
  }

  private int lookUp(byte[] bytes, int from, int to, boolean cleaning, boolean adding) {
    boolean packed = to - from <= PACKED_BYTES;
    int middle = Math.min(from + Long.BYTES, to);
    long first = packed ? pack(bytes, from, middle) : hash(bytes, from, to);
    long second = packed ? pack(bytes, middle, to) : HASHED;
    for (int i = home(first, second); slots[SLOT * i + 2] != 0; i = (i + 1) & mask) {
      long entry = slots[SLOT * i + 2];
      if (slots[SLOT * i] == first
          && slots[SLOT * i + 1] == second
          && (packed || spells(entry, bytes, from, to))) {
        return (int) entry - 1;
      }
    }
    if (!adding) {
      return -1;
    }
    String name = new String(bytes, from, to - from, UTF_8);
    String cleaned = cleaning && name.length() < to - from ? clean(name) : name;
    int number = cleaned.equals(name) ? add(name) : intern(cleaned);
    long place = packed ? 0 : store(bytes, from, to);
    put(first, second, place << Integer.SIZE | (number + 1));
    if (++used > mask / 2) {
      grow();
    }
    return number;
  }

  private static long pack(byte[] bytes, int from, int to) {
    long key = 0;
    for (int at = from; at < to; at++) {
      key = key << Byte.SIZE | (bytes[at] & 0xff);
    }
    return key;
  }

  private static long hash(byte[] bytes, int from, int to) {
    long key = 0;
    for (int at = from; at < to; at++) {
      key = Long.rotateLeft((key ^ bytes[at]) * MIX, 29);
    }
    return key;
  }

  private int home(long first, long second) {
    long mixed = (Long.rotateLeft(first * MIX, 29) ^ second) * MIX;
    return (int) (((mixed ^ (mixed >>> 32)) * MIX) >>> 32) & mask;
  }

  private boolean spells(long entry, byte[] bytes, int from, int to) {
    int start = (int) (entry >>> Integer.SIZE);
    int end = start + to - from;
    return end < arenaEnd && arena[end] == 0 && Arrays.equals(arena, start, end, bytes, from, to);
  }

  private int store(byte[] bytes, int from, int to) {
    int start = arenaEnd;
    arenaEnd += to - from + 1;
    if (arenaEnd > arena.length) {
      arena = Arrays.copyOf(arena, (int) Math.min(2L * arenaEnd, Integer.MAX_VALUE - 8));
    }
    System.arraycopy(bytes, from, arena, start, to - from);
    return start;
  }

  private void put(long first, long second, long entry) {
    int i = home(first, second);
    while (slots[SLOT * i + 2] != 0) {
      i = (i + 1) & mask;
    }
    slots[SLOT * i] = first;
    slots[SLOT * i + 1] = second;
    slots[SLOT * i + 2] = entry;
  }

  private void grow() {
    long[] old = slots;
    slots = new long[2 * old.length];
    mask = 2 * mask + 1;
    for (int at = 0; at < old.length; at += SLOT) {
      if (old[at + 2] != 0) {
        put(old[at], old[at + 1], old[at + 2]);
      }
    }
  }
}
