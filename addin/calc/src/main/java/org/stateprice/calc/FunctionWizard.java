package org.stateprice.calc;

import com.sun.star.awt.XExtendedToolkit;
import com.sun.star.awt.XVclWindowPeer;
import com.sun.star.uno.UnoRuntime;
import com.sun.star.uno.XComponentContext;

/** Calc's Function Wizard, which calls a function at every key press and does not tell it so. */
record FunctionWizard(XComponentContext office) {
    /** Unlike its title, the dialog's help page is the same in every language. */
    private static final String HELP_PAGE = "formula/ui/formuladialog/FormulaDialog";

    /**
     * Whether it exists: its first preview comes before it is shown. Only the office's own dialogs are among the toolkit's
     * windows, so one that GTK draws is not seen.
     */
    boolean isOpen() {
        try {
            XExtendedToolkit toolkit = UnoRuntime.queryInterface(
                    XExtendedToolkit.class,
                    office.getServiceManager().createInstanceWithContext("com.sun.star.awt.Toolkit", office));
            for (int i = 0; toolkit != null && i < toolkit.getTopWindowCount(); i++) {
                if (isWizard(toolkit.getTopWindow(i))) {
                    return true;
                }
            }
            return false;
        } catch (com.sun.star.uno.Exception | com.sun.star.uno.RuntimeException noWindows) {
            return false;
        }
    }

    private static boolean isWizard(Object topWindow) {
        XVclWindowPeer peer = UnoRuntime.queryInterface(XVclWindowPeer.class, topWindow);
        return peer != null && HELP_PAGE.equals(peer.getProperty("HelpURL"));
    }
}
