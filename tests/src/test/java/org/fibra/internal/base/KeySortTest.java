package org.fibra.internal.base;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Runs and keys lie on both sides of the limits for sorting by counting. */
class KeySortTest {
  @Property(seed = "1", tries = 300)
  void sortsARunAndKeepsEachNodeWithItsKey(@ForAll Random random) {
    int low = random.nextInt(5);
    int count = random.nextInt(600);
    long least = random.nextInt(4) == 0 ? -1 : 0;
    long[] keyOf = random.longs(low + count, least, 255 + random.nextInt(3)).toArray();
    int[] order = IntStream.range(0, low + count + 2).toArray();
    KeySort sorter = new KeySort();
    long[] keys = sorter.keys(count);
    System.arraycopy(keyOf, low, keys, 0, count);

    sorter.sort(order, low, low + count);

    assertThat(Arrays.copyOf(keys, count))
        .isSorted()
        .isEqualTo(Arrays.stream(order, low, low + count).mapToLong(v -> keyOf[v]).toArray());
    Arrays.sort(order, low, low + count);
    assertThat(order).isEqualTo(IntStream.range(0, order.length).toArray());
  }
}
