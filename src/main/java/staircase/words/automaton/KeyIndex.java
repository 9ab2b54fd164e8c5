package staircase.words.automaton;

import java.util.Arrays;

/** Numbers 64-bit keys from 0, in the order in which they are first seen. It boxes nothing, since there may be a million. */
final class KeyIndex {
    private long[] keys = new long[8];
    private int size;

    /** By open addressing: a key's number plus 1, or 0. */
    private int[] slots = new int[16];

    /** The finalizer of SplitMix64. */
    static long mix(long value) {
        long mixed = (value ^ (value >>> 30)) * 0xbf58476d1ce4e5b9L;
        mixed = (mixed ^ (mixed >>> 27)) * 0x94d049bb133111ebL;
        return mixed ^ (mixed >>> 31);
    }

    int of(long key) {
        int slot = slot(key);
        if (slots[slot] == 0) {
            keys[size++] = key;
            slots[slot] = size;
            if (size == keys.length) {
                grow();
            }
            return size - 1;
        }
        return slots[slot] - 1;
    }

    private int slot(long key) {
        int slot = (int) mix(key) & (slots.length - 1);
        while (slots[slot] != 0 && keys[slots[slot] - 1] != key) {
            slot = (slot + 1) & (slots.length - 1);
        }
        return slot;
    }

    private void grow() {
        keys = Arrays.copyOf(keys, 2 * size);
        slots = new int[4 * size];
        for (int number = 0; number < size; number++) {
            slots[slot(keys[number])] = number + 1;
        }
    }

    int size() {
        return size;
    }

    long key(int number) {
        return keys[number];
    }
}
