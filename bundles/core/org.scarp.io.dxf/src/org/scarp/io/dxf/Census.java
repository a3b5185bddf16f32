package org.scarp.io.dxf;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.scarp.api.result.Finding;
import org.scarp.api.result.Refusal;
import org.scarp.model.file.AttributeValues;

/**
 * Counts what model space holds with its blocks spread out, without spreading them, so that excess is refused at once.
 */
final class Census {
    static final int MOST_VERTICES = 50_000_000;

    private static final int MOST_ENTITIES = 10_000_000;
    private static final int MOST_DEPTH = 64;
    private static final int MILLION = 1_000_000;
    private static final int MOST_LISTED = 30;

    private final Map<String, Block> blocks;
    private final Names names;
    private final Map<Block, Count> counted = new HashMap<>();
    private final Set<Block> open = new HashSet<>();

    private static final class Count {
        private double entities;
        private double vertices;
        private int depth;
        private final Map<Block.Omission, Long> omitted = new LinkedHashMap<>();

        /** Past some number, kinds are only counted together. */
        void omit(Block.Omission kind, long number) {
            boolean listed = omitted.size() < MOST_LISTED || omitted.containsKey(kind);
            omitted.merge(listed ? kind : new Block.Omission(kind.reason(), "…"), number, Long::sum);
        }
    }

    Census(Map<String, Block> blocks, Names names) {
        this.blocks = blocks;
        this.names = names;
    }

    static Refusal tooMuch() {
        return Refusal.invalidInput(Messages.TOO_MUCH, MOST_ENTITIES / MILLION, MOST_VERTICES / MILLION);
    }

    /**
     * Lists what is left out.
     *
     * @throws Refusal if the drawing is beyond the limits, or a block contains itself
     */
    List<Finding> check(Block model) {
        Map<Block.Omission, Long> omitted = count(model, "").omitted;
        List<Finding> findings = new ArrayList<>();
        for (Messages reason :
                List.of(Messages.MISSING_BLOCKS, Messages.DAMAGED, Messages.LEFT_OUT, Messages.NOT_IN_MODEL)) {
            String list = omitted.entrySet().stream()
                    .filter(kind -> kind.getKey().reason() == reason)
                    .map(kind -> AttributeValues.excerpt(kind.getKey().name()) + " × " + kind.getValue())
                    .collect(Collectors.joining(", "));
            if (!list.isEmpty()) {
                boolean expected = reason == Messages.LEFT_OUT || reason == Messages.NOT_IN_MODEL;
                findings.add(expected ? Finding.note(reason, list) : Finding.warning(reason, list));
            }
        }
        return findings;
    }

    private Count count(Block block, String name) {
        if (counted.containsKey(block)) {
            return counted.getOrDefault(block, new Count());
        }
        if (!open.add(block)) {
            throw Refusal.invalidInput(Messages.BLOCK_IN_ITSELF, name);
        }
        Count count = new Count();
        block.omitted.forEach(count::omit);
        for (Block.Item item : block.items) {
            if (item instanceof Block.Drawn drawn) {
                count.entities++;
                count.vertices +=
                        drawn.figures().stream().mapToDouble(Figure::size).sum();
            } else if (item instanceof Block.Insert insert) {
                add(insert, count);
            }
            if (count.entities > MOST_ENTITIES || count.vertices > MOST_VERTICES) {
                throw tooMuch();
            }
        }
        open.remove(block);
        counted.put(block, count);
        return count;
    }

    private void add(Block.Insert insert, Count count) {
        String name = names.of(insert.block());
        Optional<Block> inner = Optional.ofNullable(blocks.get(name));
        if (inner.isEmpty()) {
            count.omit(new Block.Omission(Messages.MISSING_BLOCKS, name), 1);
            return;
        }
        if (open.size() > MOST_DEPTH) {
            throw Refusal.invalidInput(Messages.NESTED_TOO_DEEP, MOST_DEPTH, name);
        }
        Count each = count(inner.get(), name);
        count.depth = Math.max(count.depth, each.depth + 1);
        if (count.depth > MOST_DEPTH) {
            throw Refusal.invalidInput(Messages.NESTED_TOO_DEEP, MOST_DEPTH, name);
        }
        long copies = (long) insert.columns() * insert.rows();
        count.entities += copies * (1 + each.entities);
        count.vertices += copies * each.vertices;
        each.omitted.forEach((kind, number) -> count.omit(kind, copies * number));
    }
}
