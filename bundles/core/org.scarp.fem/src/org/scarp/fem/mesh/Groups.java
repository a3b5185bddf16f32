package org.scarp.fem.mesh;

import java.util.stream.IntStream;

/** Disjoint sets of the numbers below a count. */
public final class Groups {
    private final int[] parent;

    public Groups(int count) {
        parent = IntStream.range(0, count).toArray();
    }

    public void join(int one, int other) {
        int first = of(one);
        int second = of(other);
        parent[Math.max(first, second)] = Math.min(first, second);
    }

    /** The least member of a number's group. */
    public int of(int member) {
        int root = member;
        while (parent[root] != root) {
            parent[root] = parent[parent[root]];
            root = parent[root];
        }
        return root;
    }

    /** The group of each number, counted from 0. */
    int[] numbered() {
        int[] group = new int[parent.length];
        int count = 0;
        for (int member = 0; member < parent.length; member++) {
            group[member] = of(member) == member ? count++ : group[of(member)];
        }
        return group;
    }
}
