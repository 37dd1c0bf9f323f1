"""What a student practises without marks: predictions, the review's questions, and their record.

It shows nothing. Its cards are `predict.py`, `practice.py` and `review.py`, in `cards`.
"""
