package org.pandocms.core.pictures;

import org.pandocms.core.item.Refusal;

/** Refusals of a picture, or of what is asked of it. */
public sealed interface PictureRefusal extends Refusal {

    record PictureTooLarge(String fileName, long limit) implements PictureRefusal {
        @Override
        public Kind kind() {
            return Kind.TOO_LARGE;
        }

        @Override
        public String message() {
            return "The picture " + Refusal.quote(fileName) + " is larger than " + (limit >> 20)
                    + " MB. Save it smaller, and try again.";
        }
    }

    record TooManyPixels(int width, int height, long limit) implements PictureRefusal {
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

    record NotAPicture(String fileName) implements PictureRefusal {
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

    record DamagedPicture(String fileName) implements PictureRefusal {
        @Override
        public Kind kind() {
            return Kind.INVALID;
        }

        @Override
        public String message() {
            return "The picture " + Refusal.quote(fileName) + " is damaged or incomplete. Save it anew, and try again.";
        }
    }

    record DeclaresEntities() implements PictureRefusal {
        @Override
        public Kind kind() {
            return Kind.INVALID;
        }

        @Override
        public String message() {
            return "The SVG declares XML entities, which Pando does not take. Export it as a plain SVG.";
        }
    }

    /** Its text completes "Pando can't resize or crop". */
    record NotResizable(String what) implements PictureRefusal {
        @Override
        public Kind kind() {
            return Kind.UNSUPPORTED;
        }

        @Override
        public String message() {
            return "Pando can't resize or crop " + what
                    + ". Save the picture as a JPEG or PNG, and replace the file with that.";
        }
    }

    record WrongRecipe(String name, String value, String expected) implements PictureRefusal {
        @Override
        public Kind kind() {
            return Kind.MALFORMED;
        }

        @Override
        public String message() {
            return name + " must be " + expected + ", but is " + Refusal.quote(value) + ".";
        }
    }

    record TooBusy() implements PictureRefusal {
        @Override
        public Kind kind() {
            return Kind.BUSY;
        }

        @Override
        public String message() {
            return "Too many pictures are being resized. Try again in a moment.";
        }
    }
}
