package dev.liquid.bench.report;

/** A Markdown table of ratios and their targets. A ratio that was not measured gets no row. */
public final class Ratios {
    private final StringBuilder table = new StringBuilder("| Measure | Ratio | Target | Holds |\n|---|--:|--:|---|\n");

    public void atLeast(String measure, Estimate ratio, double target) {
        row(measure, ratio, "≥ " + Estimate.rounded(target, 3), verdict(ratio.mean() - target, ratio.margin()));
    }

    public void atMost(String measure, Estimate ratio, double target) {
        row(measure, ratio, "≤ " + Estimate.rounded(target, 3), verdict(target - ratio.mean(), ratio.margin()));
    }

    public void withoutTarget(String measure, Estimate ratio) {
        row(measure, ratio, "", "");
    }

    @Override
    public String toString() {
        return table.toString();
    }

    private void row(String measure, Estimate ratio, String target, String verdict) {
        if (ratio.isKnown()) {
            table.append("| %s | %s | %s | %s |\n".formatted(measure, ratio, target, verdict));
        }
    }

    private static String verdict(double headroom, double margin) {
        String verdict = headroom >= 0 ? "yes" : "**no**";
        if (Double.isNaN(margin)) {
            return verdict + ", margin unknown";
        }
        return Math.abs(headroom) >= margin ? verdict : verdict + ", within the margin";
    }
}
