"""Every number that tunes the tutor. None of them can change a mark.

The scores are estimates, adjusted on `benchmarks/wrong_working/tuning.json`. After a change, run
`python -m benchmarks.tutor`, and look first at the share of misleading advice.
"""

# How closely two values must agree, as a fraction.
SAME_VALUE = 0.003  # to be one quantity, since a student may round π or g
EXACT = 0.0015  # for an edit to have mended the answer beyond doubt
TYPED_ROUNDING = 0.006  # the same, where steps were rounded and typed in
COPIED_ROUNDING = 0.02  # for a chain of rounded results to give what the unrounded ones would
FINEST_ROUNDING = 1e-6  # for two workings to differ by no more than π typed as 3.14159
USUAL_FACTOR = 0.004  # to be a usual factor, such as 4 or 1000
LOOSEST_FACTOR = 0.03  # the same, where the answer hardly depends on that factor

# An edit's score starts from how often its sort of slip is made.
COMMON_SLIP = 3.5  # brackets
PLAIN_SLIP = 2.5  # a sign, a power, or one quantity for another
VAGUE_SLIP = 1.5  # a factor or a term, which could go into any of several lines
ANY_SLIP = 0.8  # a whole value replaced, which would mend any line
# It gains the merit of each quantity that the working then holds, by the form that it is in.
STEP_MERIT = {"SI": 1.5, "shown": 1.0, "reversed": 1.2, "scaled": 0.2}
GIVEN_MERIT = {"SI": 1.0, "shown": 0.1, "scaled": 0.0}
# It gains or loses one of these for each further piece of evidence.
SLIGHT, MODERATE, STRONG = 0.7, 1.5, 2.0
PER_FACTOR, MOST_FACTORS = 0.2, 6  # a factor is more easily lost from a long product

CONVINCING = 2.5  # the score at which one exact edit is believed, and no second slip is sought
CONVINCING_IF_INEXACT = 4.0
TWO_EDITS = 5.0  # the score that two edits need between them
SURE_GAIN = 2.5  # the merit that an edit must add, to show a slip without mending the answer

ODDS = 4.0  # in favour of a line, for each point that it scores above another
ODDS_IF_VAGUE = 2.6
CERTAINTY = (0.85, 0.75)  # that one line, or two between them, must have to be quoted
MAX_LINES = len(CERTAINTY)
MAX_PRAISED = 5  # right steps that are named

# Work is counted in operations, and not timed, so the advice is the same on every machine.
ALLOWANCE = 330_000  # for all the re-runs of one check
LONGEST_RUN = 200_000
LONGEST_SPARE = 2000  # for a statement that the answer does not need
MAX_LEADS = 30  # edits that improve the answer without mending it, and are scored
MAX_FIRST_EDITS = 4  # of those, the ones that a second edit is sought for
