package org.pandocms.core.uploads;

import org.pandocms.core.item.ItemPath;
import org.pandocms.core.item.Refusal;

/** Refusals of a file, or of the place for it. */
public sealed interface UploadRefusal extends Refusal {
    record OutsideMediaLibrary(ItemPath parent) implements UploadRefusal {
        @Override
        public Kind kind() {
            return Kind.INVALID;
        }

        @Override
        public String message() {
            return "Pictures go in the media library, and " + parent + " is outside it.";
        }
    }

    record FileTooLarge(long limit) implements UploadRefusal {
        @Override
        public Kind kind() {
            return Kind.TOO_LARGE;
        }

        @Override
        public String message() {
            return "The file is larger than " + (limit >> 20) + " MB. Save the picture smaller, and try again.";
        }
    }

    record TooManyPixels(int width, int height, long limit) implements UploadRefusal {
        @Override
        public Kind kind() {
            return Kind.TOO_LARGE;
        }

        @Override
        public String message() {
            return "The picture is " + width + " by " + height + " pixels, and the limit is " + limit / 1_000_000
                    + " megapixels. Save it smaller, and try again.";
        }
    }

    record EmptyFile(String fileName) implements UploadRefusal {
        @Override
        public Kind kind() {
            return Kind.INVALID;
        }

        @Override
        public String message() {
            return "The file " + Refusal.quote(fileName) + " is empty.";
        }
    }

    record NotAPicture(String fileName) implements UploadRefusal {
        @Override
        public Kind kind() {
            return Kind.UNSUPPORTED;
        }

        @Override
        public String message() {
            return Refusal.quote(fileName)
                    + " is not a picture that Pando takes. Choose a JPEG, PNG, GIF, WebP, AVIF or SVG.";
        }
    }

    record DamagedPicture(String fileName) implements UploadRefusal {
        @Override
        public Kind kind() {
            return Kind.INVALID;
        }

        @Override
        public String message() {
            return "The picture " + Refusal.quote(fileName) + " is damaged or incomplete. Save it anew, and try again.";
        }
    }

    record DeclaresEntities() implements UploadRefusal {
        @Override
        public Kind kind() {
            return Kind.INVALID;
        }

        @Override
        public String message() {
            return "The SVG declares XML entities, which Pando does not take. Export it as a plain SVG.";
        }
    }
}
