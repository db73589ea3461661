package dev.liquid.sample;

import jakarta.servlet.http.HttpServletRequest;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.server.ResponseStatusException;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** The theme editor. */
@Controller
@RequestMapping("/admin")
class ThemeController {
    private final Theme theme;
    private final Previews previews;

    ThemeController(Theme theme, Previews previews) {
        this.theme = theme;
        this.previews = previews;
    }

    @GetMapping
    String edit(@RequestParam(defaultValue = "catalog") String name, Model model, HttpServletRequest request) {
        Theme.Part part = editable(name);
        show(part, theme.source(part), model, request);
        return "admin/editor";
    }

    @PostMapping("/preview")
    String preview(
            @RequestParam String name,
            @RequestParam String source,
            @RequestHeader(name = "HX-Request", defaultValue = "false") boolean htmx,
            Model model,
            HttpServletRequest request) {
        show(editable(name), normalized(source), model, request);
        return htmx ? "admin/editor :: result" : "admin/editor";
    }

    @PostMapping("/save")
    String save(
            @RequestParam String name,
            @RequestParam String source,
            Model model,
            HttpServletRequest request,
            RedirectAttributes next) {
        Theme.Part part = editable(name);
        if (!show(part, normalized(source), model, request).problems().isEmpty()) {
            model.addAttribute("notice", "refused");
            return "admin/editor";
        }
        theme.save(part, normalized(source));
        next.addAttribute("name", name).addFlashAttribute("notice", "saved");
        return "redirect:/admin";
    }

    @PostMapping("/reset")
    String reset(@RequestParam String name, RedirectAttributes next) {
        theme.reset(editable(name));
        next.addAttribute("name", name).addFlashAttribute("notice", "reset");
        return "redirect:/admin";
    }

    private Previews.Preview show(Theme.Part part, String source, Model model, HttpServletRequest request) {
        Previews.Preview preview = previews.of(part, source, request);
        model.addAttribute("parts", Theme.PARTS)
                .addAttribute("edited", theme.editedNames())
                .addAttribute("name", part.name())
                .addAttribute("source", source)
                .addAttribute("preview", preview);
        return preview;
    }

    private static Theme.Part editable(String name) {
        return Theme.PARTS.stream()
                .filter(part -> part.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new ResponseStatusException(HttpStatus.NOT_FOUND));
    }

    /** Browsers send CRLF, and PostgreSQL cannot store NUL. */
    private static String normalized(String source) {
        return source.replace("\r\n", "\n").replace("\0", "");
    }
}
