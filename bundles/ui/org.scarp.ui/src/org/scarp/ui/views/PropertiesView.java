package org.scarp.ui.views;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.widgets.Composite;
import org.scarp.ui.Session;
import org.scarp.ui.Ui;
import org.scarp.ui.forms.PropertySheet;
import org.scarp.ui.widgets.Form;

/** Shows and edits the properties of the selection. */
public final class PropertiesView extends DocumentView {
    public static final String ID = "org.scarp.ui.properties";

    public PropertiesView() {
        super(Messages.PROPERTIES);
    }

    /** A vertex's are followed by those of its line. */
    @Override
    protected Runnable createContent(Composite parent) {
        Form form = new Form(parent, DocumentView::history);
        return () -> Session.document()
                .ifPresentOrElse(
                        document -> {
                            EObject selection = document.focus().selection();
                            PropertySheet sheet = new PropertySheet(document, Ui.locale());
                            form.show(
                                    selection,
                                    Stream.concat(Stream.of(selection), document.focus().element().stream())
                                            .distinct()
                                            .flatMap(object -> sheet.of(object).stream())
                                            .toList());
                        },
                        () -> form.show(this, List.of()));
    }
}
