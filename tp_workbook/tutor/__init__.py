"""Read the working behind an answer, and find the faulty line. It shows nothing, and marks nothing.

`program` picks the statements, `machine` and `library` re-run them harmlessly, `survey` matches
their values to the steps, `search` tries small edits, `blame` picks the line and `wording` says so.
`causes` chooses the slip to ask about. `leftovers` and `kernel_values` need no re-run. `advice` is
the way in, and `thresholds` has every number that tunes them.
"""
