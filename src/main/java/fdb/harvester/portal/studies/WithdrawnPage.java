package fdb.harvester.portal.studies;

import fdb.harvester.metadata.Description;
import fdb.harvester.metadata.Field;
import fdb.harvester.portal.citations.Citation;
import fdb.harvester.portal.variables.VariablePageController;
import java.util.Locale;
import java.util.Map;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.servlet.ModelAndView;

@ControllerAdvice(assignableTypes = {StudyPageController.class, VariablePageController.class})
class WithdrawnPage {

    private final PublicStudies studies;

    WithdrawnPage(PublicStudies studies) {
        this.studies = studies;
    }

    @ExceptionHandler
    ModelAndView explain(PublicStudies.Withdrawn withdrawn, Locale locale) {
        if (withdrawn.study.offline()) {
            return new ModelAndView("portal/offline", HttpStatus.GONE);
        }
        Description description = studies.describe(withdrawn.study);
        return new ModelAndView(
                "portal/withdrawn",
                Map.of(
                        "study",
                        withdrawn.study,
                        "description",
                        description,
                        "citation",
                        Citation.of(description, locale.getLanguage()),
                        "doi",
                        Field.DOI),
                HttpStatus.GONE);
    }
}
