package org.pandocms.editor.shell;

import jakarta.faces.application.ViewExpiredException;
import jakarta.faces.context.ExceptionHandler;
import jakarta.faces.context.ExceptionHandlerFactory;
import jakarta.faces.context.ExceptionHandlerWrapper;
import jakarta.faces.context.ExternalContext;
import jakarta.faces.context.FacesContext;
import jakarta.faces.event.ExceptionQueuedEvent;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Iterator;
import org.pandocms.editor.signin.Addresses;

/** Answers a request for an expired view with 410, on which the page loads itself again. No text lives in a view. */
public class ExpiredViews extends ExceptionHandlerFactory {
    public ExpiredViews(ExceptionHandlerFactory wrapped) {
        super(wrapped);
    }

    @Override
    public ExceptionHandler getExceptionHandler() {
        return new ExceptionHandlerWrapper(getWrapped().getExceptionHandler()) {
            @Override
            public void handle() {
                Iterator<ExceptionQueuedEvent> events =
                        getUnhandledExceptionQueuedEvents().iterator();
                while (events.hasNext()) {
                    if (events.next().getContext().getException() instanceof ViewExpiredException) {
                        events.remove();
                        recover(FacesContext.getCurrentInstance());
                    }
                }
                super.handle();
            }
        };
    }

    private static void recover(FacesContext faces) {
        ExternalContext response = faces.getExternalContext();
        if (faces.getPartialViewContext().isAjaxRequest()) {
            response.setResponseStatus(HttpServletResponse.SC_GONE);
        } else {
            response.setResponseStatus(HttpServletResponse.SC_SEE_OTHER);
            response.setResponseHeader("Location", Addresses.HOME);
        }
        faces.responseComplete();
    }
}
