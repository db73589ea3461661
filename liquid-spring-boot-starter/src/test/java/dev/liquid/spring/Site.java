package dev.liquid.spring;

import dev.liquid.drops.LiquidDrop;
import dev.liquid.drops.LiquidProperty;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.PrintStream;
import java.util.List;
import java.util.Map;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.context.annotation.RequestScope;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.method.annotation.SseEmitter;
import org.springframework.web.servlet.view.FragmentsRendering;

/** A web application that renders whichever view a request names. */
@EnableAutoConfiguration
@Import({Site.Pages.class, Site.Visitor.class})
class Site {
    @Bean
    @RequestScope
    @LiquidDrop
    Visit visit(HttpServletRequest request) {
        return new Visit(request.getRequestURI());
    }

    static class Visit {
        @LiquidProperty
        public final String path;

        Visit(String path) {
            this.path = path;
        }
    }

    @RequestScope
    @LiquidDrop("visitor")
    static class Visitor {
        private final String name;

        Visitor(HttpServletRequest request) {
            this.name = request.getParameter("who");
        }

        @LiquidProperty
        public final String name() {
            return name;
        }
    }

    record Form(String name) {}

    @Controller
    static class Pages {
        private static final Map<String, Object> MODEL = Map.of("name", "<A&\"B\">", "total", 12, "by", 1);

        @GetMapping("/view")
        ModelAndView view(@RequestParam("name") String view, @RequestParam(defaultValue = "1") int by) {
            return new ModelAndView(view, MODEL).addObject("by", by);
        }

        @GetMapping("/typed")
        ModelAndView typed(
                @RequestParam String type, @RequestParam(defaultValue = "1") int by, HttpServletResponse response) {
            response.setContentType(type);
            return view(by == 0 ? "long" : "hello", by);
        }

        @GetMapping("/gone")
        void gone(HttpServletResponse response) throws IOException {
            response.setContentType("application/pdf");
            response.sendError(404);
        }

        @GetMapping(
                path = "/produced",
                produces = {"application/rss+xml", "application/atom+xml"})
        ModelAndView produced() {
            return view("feed.xml", 1);
        }

        @GetMapping("/model/{id}/{name}")
        String model(@PathVariable int id, @PathVariable String name, @ModelAttribute("form") Form form, Model model) {
            model.addAttribute("name", "from the model").addAttribute("springMacroRequestContext", "context");
            return "model";
        }

        @GetMapping("/writer-taken")
        ModelAndView writerTaken(HttpServletResponse response) throws IOException {
            response.setCharacterEncoding("UTF-8");
            response.getWriter().write("before ");
            return view("hello", 1);
        }

        @GetMapping("/include")
        void include(@RequestParam boolean bytes, HttpServletRequest request, HttpServletResponse response)
                throws IOException, ServletException {
            response.setContentType("text/html;charset=UTF-8");
            Appendable around = bytes ? new PrintStream(response.getOutputStream()) : response.getWriter();
            around.append("[");
            request.getRequestDispatcher("/view?name=hello").include(request, response);
            around.append("]");
        }

        @GetMapping("/fragments")
        FragmentsRendering fragments(@RequestParam String first, @RequestParam String second) {
            return FragmentsRendering.fragments(List.of(view(first, 1), view(second, 1)))
                    .build();
        }

        @GetMapping("/events")
        SseEmitter events() throws IOException {
            SseEmitter emitter = new SseEmitter();
            emitter.send(SseEmitter.event().name("e").data(view("cart :: totals", 1)));
            new Thread(() -> {
                        try {
                            // Late enough to be rendered on this thread; the test holds either way.
                            Thread.sleep(200);
                            emitter.send(SseEmitter.event().name("e").data(view("cart :: badge", 1)));
                            emitter.send(SseEmitter.event().name("e").data(view("hello", 1)));
                            emitter.complete();
                        } catch (IOException | InterruptedException e) {
                            emitter.completeWithError(e);
                        }
                    })
                    .start();
            return emitter;
        }
    }
}
