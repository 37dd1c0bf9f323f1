# ---
# jupyter:
#   jupytext:
#     cell_metadata_filter: tags,-all
#     formats: ipynb,py:percent
#     notebook_metadata_filter: tp_workbook,-jupytext.text_representation.jupytext_version
#     text_representation:
#       extension: .py
#       format_name: percent
#       format_version: '1.3'
#   kernelspec:
#     display_name: Python 3 (ipykernel)
#     language: python
#     name: python3
# ---

# %% [markdown]
# # Review
#
# You remember best what you have had to recall, more than once and some days apart. This page deals six mixed questions from the lessons that you have reached. They have no titles, so the first step is yours: decide which method applies. **Nothing here is marked or handed in.**

# %%
from tp_core import review

review()

# %% [markdown]
# ## How the questions are chosen
#
# 1. A question that you miss comes back after ten minutes. Each right answer lengthens the gap: to 1, 3, 7, 21 and then 60 days.
# 2. A slip that you make twice brings up the other exercises in which it can be made.
# 3. A set takes what is due, and then what you have not tried.
#
# Only your first answer to a question counts. On the map, a topic is **secure** after two right answers, unless you last missed one of its questions. Each topic links to its section of the lesson.
#
# Your predictions in the lessons count too, and so do **Try another** and **Work it in steps** on a sheet. The record is the file `my_saved_work/practice.jsonl`. It never leaves your computer, and you can delete it to start again. **On Binder it does not last**, because the whole machine is thrown away.
