package dev.liquid.bench;

import dev.liquid.bench.engines.FreeMarkerJobs;
import dev.liquid.bench.engines.HandWrittenTable;
import dev.liquid.bench.engines.Job;
import dev.liquid.bench.engines.JteJobs;
import dev.liquid.bench.engines.LiqpJobs;
import dev.liquid.bench.engines.LiquidJobs;
import dev.liquid.bench.engines.PebbleJobs;
import dev.liquid.bench.engines.PublicPage;
import dev.liquid.bench.engines.ThymeleafJobs;
import java.util.List;
import java.util.concurrent.Callable;

/** One benchmark, named {@code task.engine}. The factory is lazy, so that a fork loads only its own engine. */
record Workload(String name, int threads, Callable<Job> factory) {
    static final List<Workload> ALL = List.of(
            new Workload("tenants.liquid", 1, () -> LiquidJobs.tenants(2000)),
            new Workload("tenants.pebble", 1, () -> PebbleJobs.tenants(2000)),
            new Workload("tenants1k.liquid", 1, () -> LiquidJobs.tenants(1000)),
            new Workload("tenants10k.liquid", 1, () -> LiquidJobs.tenants(10_000)),
            new Workload("storefrontRender.liquid", 1, () -> LiquidJobs.renderStorefront()),
            new Workload("storefrontParse.liquid", 1, () -> LiquidJobs.parseStorefront()),
            new Workload("table.liquid", 1, () -> LiquidJobs.table(20)),
            new Workload("table.jte", 1, () -> JteJobs.table()),
            new Workload("table.java", 1, () -> HandWrittenTable.job()),
            new Workload("coldTable.liquid", 1, () -> LiquidJobs.table(20)),
            new Workload("twoThreads.liquid", 2, () -> LiquidJobs.table(20)),
            new Workload("twoThreads.java", 2, () -> HandWrittenTable.job()),
            new Workload("drops.liquid", 1, () -> LiquidJobs.tableOfDrops()),
            new Workload("untrusted.liquid", 1, () -> LiquidJobs.untrustedTableOfDrops()),
            new Workload("table.pebble", 1, () -> PebbleJobs.table()),
            new Workload("table.freemarker", 1, () -> FreeMarkerJobs.table()),
            new Workload("table.thymeleaf", 1, () -> ThymeleafJobs.table()),
            new Workload("table.liqp", 1, () -> LiqpJobs.table()),
            new Workload("shop.liquid", 1, () -> LiquidJobs.shop()),
            new Workload("shop.jte", 1, () -> JteJobs.shop()),
            new Workload("coldShop.liquid", 1, () -> LiquidJobs.shop()),
            new Workload("shop.pebble", 1, () -> PebbleJobs.shop()),
            new Workload("subject.liquid", 1, () -> LiquidJobs.subject()),
            new Workload("subject.pebble", 1, () -> PebbleJobs.subject()),
            new Workload("emailRender.liquid", 1, () -> LiquidJobs.renderEmail()),
            new Workload("emailRender.liqp", 1, () -> LiqpJobs.renderEmail()),
            new Workload("emailParse.liquid", 1, () -> LiquidJobs.parseEmail()),
            new Workload("emailParse.liqp", 1, () -> LiqpJobs.parseEmail()),
            new Workload("rows10k.liquid", 1, () -> LiquidJobs.table(10_000)),
            new Workload("rows100k.liquid", 1, () -> LiquidJobs.table(100_000)),
            new Workload("source1x.liquid", 1, () -> LiquidJobs.parseCopies(10)),
            new Workload("source10x.liquid", 1, () -> LiquidJobs.parseCopies(100)),
            new Workload("complete.liquid", 1, () -> LiquidJobs.complete()));

    static Workload named(String name) {
        return ALL.stream()
                .filter(workload -> workload.name.equals(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("There is no benchmark named " + name));
    }

    String task() {
        return name.substring(0, name.indexOf('.'));
    }

    boolean isOurs() {
        return name.endsWith(".liquid");
    }

    /** Whether it measures a template that runs too seldom to be fused. */
    boolean isCold() {
        return name.startsWith("cold");
    }

    /** The default cache takes a quarter of the heap, and must hold all tenants. */
    String heap() {
        return name.startsWith("tenants") ? "1g" : "256m";
    }

    boolean isAvailable() {
        return !(name.startsWith("email") || name.startsWith("storefront")) || PublicPage.isAvailable();
    }
}
