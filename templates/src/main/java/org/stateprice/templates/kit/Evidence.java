package org.stateprice.templates.kit;

/** What it shows when a check agrees. */
public enum Evidence {
    PUBLISHED("published result", "A model is run on a source's inputs, and set beside that source's own output"),
    FITTED(
            "fitted to the table",
            "The source omits some inputs, so they were fitted to its figures. That tests the model's form, and not its level"),
    INDEPENDENT("independent method", "The same model is calculated by other code, which takes another route"),
    IDENTITY(
            "identity",
            "Arithmetic on typed figures, or a relation among a model's own results. It would hold if the model were wrong");

    /** The source of the values that {@code templates/independent.py} prints. */
    public static final String SCRIPT = "templates/independent.py";

    private final String label;
    private final String meaning;

    Evidence(String label, String meaning) {
        this.label = label;
        this.meaning = meaning;
    }

    public String label() {
        return label;
    }

    public String meaning() {
        return meaning;
    }
}
