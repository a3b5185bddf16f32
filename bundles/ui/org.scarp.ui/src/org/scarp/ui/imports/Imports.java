package org.scarp.ui.imports;

import java.nio.file.Path;
import java.util.Locale;
import org.scarp.io.section.SourceFile;
import org.scarp.ui.Ui;
import org.scarp.ui.forms.TableSource;
import org.scarp.ui.widgets.Clipboards;

/** Opens the wizard that suits a file. */
public final class Imports {
    private static final String PATTERNS =
            "*.dxf;*.dwg;*.csv;*.xlsx;*.txt;*.tsv;*.png;*.jpg;*.jpeg;*.tif;*.tiff;*.bmp;*.gif";

    private Imports() {}

    public static void chooseAndOpen() {
        TableSource.choose(Messages.CHOOSE, PATTERNS).ifPresent(Imports::open);
    }

    public static void open(Path file) {
        Locale locale = Ui.locale();
        String name = String.valueOf(file.getFileName());
        if (SourceFile.isImage(file)) {
            new ScanWizard(name, file).open();
        } else {
            new ImportWizard(name, encoding -> SourceFile.read(file, encoding, locale)).open();
        }
    }

    public static void fromClipboard() {
        Locale locale = Ui.locale();
        String text = Clipboards.get();
        new ImportWizard(Ui.text(Messages.CLIPBOARD), encoding -> SourceFile.pasted(text, locale)).open();
    }
}
