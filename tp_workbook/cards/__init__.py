"""What a student sees: the worksheet, and a card under each check.

Every kernel imports this package as it starts, so this file must import nothing.
"""
