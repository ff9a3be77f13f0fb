"""What sheets of any machine are made with."""
