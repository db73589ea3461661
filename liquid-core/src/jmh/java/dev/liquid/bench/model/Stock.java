package dev.liquid.bench.model;

import java.math.BigDecimal;

/** A row of the table, as a plain bean. */
public final class Stock {
    private final String symbol;
    private final String name;
    private final String sector;
    private final String note;
    private final BigDecimal price;
    private final double change;
    private final double percent;
    private final long volume;

    Stock(
            String symbol,
            String name,
            String sector,
            String note,
            BigDecimal price,
            double change,
            double percent,
            long volume) {
        this.symbol = symbol;
        this.name = name;
        this.sector = sector;
        this.note = note;
        this.price = price;
        this.change = change;
        this.percent = percent;
        this.volume = volume;
    }

    public String getSymbol() {
        return symbol;
    }

    public String getName() {
        return name;
    }

    public String getSector() {
        return sector;
    }

    public String getNote() {
        return note;
    }

    public BigDecimal getPrice() {
        return price;
    }

    public double getChange() {
        return change;
    }

    public double getPercent() {
        return percent;
    }

    public long getVolume() {
        return volume;
    }
}
