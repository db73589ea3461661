package dev.liquid.sample;

import com.github.difflib.DiffUtils;
import com.github.difflib.UnifiedDiffUtils;
import java.util.List;

/**
 * How one template has changed.
 *
 * @param lines a unified diff: each starts with {@code +}, {@code -}, {@code @} or a space
 */
record Diff(String name, List<String> lines) {
    static Diff of(String name, String before, String after) {
        List<String> old = before.lines().toList();
        List<String> lines = UnifiedDiffUtils.generateUnifiedDiff(
                name, name, old, DiffUtils.diff(old, after.lines().toList()), 2);
        // The first two only repeat the name.
        return new Diff(name, lines.stream().skip(2).toList());
    }
}
