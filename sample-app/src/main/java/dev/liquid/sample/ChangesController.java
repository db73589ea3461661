package dev.liquid.sample;

import dev.liquid.analysis.Inspection;
import dev.liquid.drops.LiquidModel;
import dev.liquid.errors.Problem;
import dev.liquid.spring.LiquidVariables;
import dev.liquid.spring.themes.Draft;
import dev.liquid.spring.themes.ThemeConflictException;
import dev.liquid.spring.themes.ThemeRejectedException;
import dev.liquid.spring.themes.ThemeVersion;
import java.security.Principal;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** Shows the draft and the history, publishes, and rolls back. */
@Controller
@RequestMapping("/admin/changes")
class ChangesController {
    /**
     * The draft and the history.
     *
     * @param failures why changed pages do not render with example data
     * @param shown the number of the version that {@code shownDiffs} belong to
     */
    @LiquidModel("admin/changes")
    record ChangesPage(
            long revision,
            List<Diff> diffs,
            Inspection found,
            List<Problem> failures,
            List<ThemeVersion> history,
            int shown,
            List<Diff> shownDiffs) {}

    /** The flash attributes: the end of a message's key, and why the store has refused something. */
    @LiquidVariables("admin/*")
    record Flash(String notice, String refusal) {}

    private final Theme theme;
    private final Previews previews;

    ChangesController(Theme theme, Previews previews) {
        this.theme = theme;
        this.previews = previews;
    }

    @GetMapping
    ChangesPage show(@RequestParam(defaultValue = "0") int version) {
        Draft draft = theme.draft();
        List<ThemeVersion> history = theme.history();
        int shown = version == 0 ? history.get(0).number() : version;
        return new ChangesPage(
                draft.revision(),
                theme.diffs(draft, history.get(0)),
                draft.inspect(),
                draft.changes().stream()
                        .map(change -> previews.of(change.name(), draft.preview()))
                        .flatMap(preview -> Stream.ofNullable(preview.failure()))
                        .distinct()
                        .toList(),
                history,
                shown,
                // The oldest version has none before it to compare with.
                history.subList(0, history.size() - 1).stream()
                        .filter(each -> each.number() == shown)
                        .flatMap(each -> theme.diffs(each).stream())
                        .toList());
    }

    @PostMapping("/publish")
    String publish(@RequestParam long revision, Principal owner, RedirectAttributes next) {
        return attempt(() -> theme.draft(revision).publish(owner.getName()), "published", next);
    }

    @PostMapping("/discard")
    String discard(@RequestParam long revision, RedirectAttributes next) {
        return attempt(() -> theme.draft(revision).discard(), "discarded", next);
    }

    @PostMapping("/roll-back")
    String rollBack(@RequestParam int version, @RequestParam int live, Principal owner, RedirectAttributes next) {
        return attempt(() -> theme.rollBack(version, live, owner.getName()), "rolled_back", next);
    }

    private static String attempt(Runnable change, String notice, RedirectAttributes next) {
        try {
            change.run();
            next.addFlashAttribute("notice", notice);
        } catch (ThemeConflictException conflict) {
            next.addFlashAttribute("notice", "conflict");
        } catch (ThemeRejectedException refused) {
            next.addFlashAttribute("refusal", refused.getMessage());
        }
        return "redirect:/admin/changes";
    }
}
