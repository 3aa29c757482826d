"""What idae's messages become in Python."""


class IdaeError(Exception):
    """idae could not be started, or its calculation failed."""


class InputError(IdaeError, ValueError):
    """idae refused the input. The message gives the cause and the mend."""


class IdaeWarning(UserWarning):
    """A reason why a result may be wrong."""


class PartialResultWarning(IdaeWarning):
    """A row or a file was refused. The result holds all the others."""
