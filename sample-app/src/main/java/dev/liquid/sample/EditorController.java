package dev.liquid.sample;

import dev.liquid.analysis.Completion;
import dev.liquid.analysis.Inspection;
import dev.liquid.analysis.ModelReference;
import dev.liquid.drops.LiquidModel;
import dev.liquid.errors.LiquidException;
import dev.liquid.errors.Position;
import dev.liquid.errors.Problem;
import dev.liquid.spring.themes.Draft;
import dev.liquid.spring.themes.ThemeChange;
import dev.liquid.spring.themes.ThemeConflictException;
import dev.liquid.spring.themes.ThemeRejectedException;
import jakarta.servlet.http.HttpServletResponse;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.server.ResponseStatusException;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;
import org.springframework.web.servlet.view.FragmentsRendering;

/** Edits one template of the draft. Nothing here changes what visitors see. */
@Controller
@RequestMapping("/admin")
class EditorController {
    /**
     * The editor.
     *
     * @param conflict what saving would do to someone else's text
     * @param unsaved whether the source is not the draft's
     */
    @LiquidModel("admin/editor")
    record EditorPage(
            List<String> names,
            Set<String> edited,
            List<String> drafted,
            long revision,
            String name,
            String source,
            Result result,
            ModelReference reference,
            @Nullable Diff conflict,
            boolean unsaved) {}

    /** What the inspection and the preview make of a source. */
    record Result(Inspection found, @Nullable String preview) {}

    private final Theme theme;
    private final Previews previews;

    EditorController(Theme theme, Previews previews) {
        this.theme = theme;
        this.previews = previews;
    }

    @GetMapping
    EditorPage edit(@RequestParam(defaultValue = "catalog") String name) {
        Draft draft = theme.draft();
        return page(draft, name, sourceOf(name, draft), null);
    }

    /** Runs as the owner types. While there is no new preview, the last one stays. */
    @PostMapping("/check")
    FragmentsRendering check(@RequestParam String name, @RequestParam String source) {
        Result result = resultOf(theme.draft(), name, withUnixLines(source));
        Map<String, Object> model = Map.of("name", name, "result", result);
        var fragments = FragmentsRendering.fragment("admin/editor :: problems", model);
        return (result.preview() == null ? fragments : fragments.fragment("admin/editor :: preview", model)).build();
    }

    /** A draft offers only what an untrusted template can see. */
    @PostMapping("/complete")
    @ResponseBody
    List<Completion> complete(@RequestParam String name, @RequestParam String source, @RequestParam int offset) {
        try {
            return theme.draft().complete(name, source, offset).stream()
                    // The editor's own templates are of no use in the shop.
                    .filter(completion -> !completion.label().contains("admin/"))
                    .toList();
        } catch (IllegalArgumentException | LiquidException | ThemeRejectedException refused) {
            throw new ResponseStatusException(HttpStatus.BAD_REQUEST, refused.getMessage(), refused);
        }
    }

    /** Saves, and then opens the template that {@code open} names, or with {@code review} the changes. */
    @PostMapping("/save")
    Object save(
            @RequestParam String name,
            @RequestParam String source,
            @RequestParam long revision,
            @RequestParam(defaultValue = "") String open,
            @RequestParam(defaultValue = "false") boolean review,
            HttpServletResponse response,
            RedirectAttributes next) {
        Draft draft = theme.draft(revision);
        String text = withUnixLines(source);
        try {
            if (!text.equals(sourceOf(name, draft))) {
                draft.put(name, text);
            }
        } catch (ThemeConflictException conflict) {
            // The page gets the newest revision, so the owner can save again after seeing the other text.
            response.setStatus(HttpStatus.CONFLICT.value());
            Draft current = theme.draft();
            return page(current, name, text, Diff.of(name, sourceOf(name, current), text));
        } catch (ThemeRejectedException tooLarge) {
            response.setStatus(HttpStatus.BAD_REQUEST.value());
            return page(draft, name, text, null);
        }
        return review ? "redirect:/admin/changes" : reopen(open.isEmpty() ? name : open, "saved", next);
    }

    @PostMapping("/revert")
    String revert(@RequestParam String name, @RequestParam long revision, RedirectAttributes next) {
        return change(name, () -> theme.draft(revision).revert(name), "reverted", next);
    }

    @PostMapping("/reset")
    String reset(@RequestParam String name, @RequestParam long revision, RedirectAttributes next) {
        return change(name, () -> theme.draft(revision).remove(name), "reset", next);
    }

    private String change(String name, Runnable change, String notice, RedirectAttributes next) {
        try {
            change.run();
        } catch (ThemeConflictException conflict) {
            return reopen(name, "conflict", next);
        }
        // A partial that only the theme had is gone now.
        return reopen(theme.draft().source(name).isPresent() ? name : "catalog", notice, next);
    }

    private static String reopen(String name, String notice, RedirectAttributes next) {
        next.addAttribute("name", name).addFlashAttribute("notice", notice);
        return "redirect:/admin";
    }

    private EditorPage page(Draft draft, String name, String source, @Nullable Diff conflict) {
        return new EditorPage(
                draft.names(),
                draft.templates().keySet(),
                draft.changes().stream().map(ThemeChange::name).toList(),
                draft.revision(),
                name,
                source,
                resultOf(draft, name, source),
                draft.reference(name),
                conflict,
                !source.equals(sourceOf(name, draft)));
    }

    private Result resultOf(Draft draft, String name, String source) {
        try {
            Inspection found = draft.inspect(name, source);
            Previews.Preview preview = previews.of(name, draft.preview(name, source));
            return new Result(preview.failure() == null ? found : found.plus(only(preview.failure())), preview.text());
        } catch (ThemeRejectedException refused) {
            String why = Objects.requireNonNull(refused.getMessage());
            return new Result(only(new Problem(why, new Position(name, 0, 0), 0, "")), null);
        }
    }

    private static Inspection only(Problem error) {
        return new Inspection(List.of(error), List.of(), List.of());
    }

    private static String sourceOf(String name, Draft draft) {
        return draft.source(name).orElseThrow(() -> new ResponseStatusException(HttpStatus.NOT_FOUND));
    }

    /** Browsers send a form's line breaks as CRLF. */
    private static String withUnixLines(String source) {
        return source.replace("\r\n", "\n");
    }
}
