package dev.liquid.spring;

import org.springframework.boot.test.autoconfigure.web.servlet.WebMvcTest;

@WebMvcTest
class Boot3SliceTest extends SliceContract {}
