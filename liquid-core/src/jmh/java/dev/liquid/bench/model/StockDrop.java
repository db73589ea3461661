package dev.liquid.bench.model;

import dev.liquid.drops.LiquidDrop;
import dev.liquid.drops.LiquidProperty;
import java.math.BigDecimal;

/** A row of the table, as an application shows it to untrusted templates. */
@LiquidDrop
public final class StockDrop {
    private final Stock stock;

    public StockDrop(Stock stock) {
        this.stock = stock;
    }

    @LiquidProperty
    public String symbol() {
        return stock.getSymbol();
    }

    @LiquidProperty
    public String name() {
        return stock.getName();
    }

    @LiquidProperty
    public String sector() {
        return stock.getSector();
    }

    @LiquidProperty
    public String note() {
        return stock.getNote();
    }

    @LiquidProperty
    public BigDecimal price() {
        return stock.getPrice();
    }

    @LiquidProperty
    public double change() {
        return stock.getChange();
    }

    @LiquidProperty
    public double percent() {
        return stock.getPercent();
    }

    @LiquidProperty
    public long volume() {
        return stock.getVolume();
    }
}
