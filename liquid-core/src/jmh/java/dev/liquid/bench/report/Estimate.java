package dev.liquid.bench.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;

/** A mean and half the width of its 95% confidence interval. Both are NaN where they are unknown. */
public record Estimate(double mean, double margin) {
    public static Estimate of(List<Double> samples) {
        SummaryStatistics statistics = new SummaryStatistics();
        samples.forEach(statistics::addValue);
        int count = samples.size();
        if (count < 2) {
            return new Estimate(statistics.getMean(), Double.NaN);
        }
        double t = new TDistribution(count - 1).inverseCumulativeProbability(0.975);
        return new Estimate(statistics.getMean(), t * statistics.getStandardDeviation() / Math.sqrt(count));
    }

    /** Divides by an independent estimate. The margin is right to the first order. */
    public Estimate over(Estimate divisor) {
        double ratio = mean / divisor.mean;
        return new Estimate(ratio, Math.hypot(margin, ratio * divisor.margin) / Math.abs(divisor.mean));
    }

    public Estimate minus(double constant) {
        return new Estimate(mean - constant, margin);
    }

    public boolean isKnown() {
        return Double.isFinite(mean);
    }

    @Override
    public String toString() {
        return rounded(mean, 3) + " ± " + rounded(margin, 2);
    }

    static String rounded(double value, int digits) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value)
                        .round(new MathContext(digits))
                        .stripTrailingZeros()
                        .toPlainString()
                : "?";
    }
}
