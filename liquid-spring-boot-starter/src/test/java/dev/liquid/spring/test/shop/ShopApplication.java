package dev.liquid.spring.test.shop;

import org.springframework.boot.autoconfigure.SpringBootApplication;

/** An application of which {@link LiquidSliceTest} starts a slice. */
@SpringBootApplication
class ShopApplication {}
