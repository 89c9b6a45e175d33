package org.proofgraph.rewrite.packed;

import java.util.Arrays;

/** A stack of ints that can also be a queue. */
public final class IntStack {
    private static final int INITIAL_CAPACITY = 64;

    private int[] values = new int[INITIAL_CAPACITY];
    private int first;
    private int end;

    public boolean isEmpty() {
        return first == end;
    }

    public void push(int value) {
        if (end == values.length) {
            makeRoom();
        }
        values[end++] = value;
    }

    public int pop() {
        return values[--end];
    }

    int size() {
        return end - first;
    }

    int peek() {
        return values[end - 1];
    }

    int removeFirst() {
        int value = values[first++];
        if (first == end) {
            first = 0;
            end = 0;
        }
        return value;
    }

    private void makeRoom() {
        values = Arrays.copyOfRange(values, first, first + Math.max(INITIAL_CAPACITY, 2 * (end - first)));
        end -= first;
        first = 0;
    }
}
