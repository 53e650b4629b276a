"""The docked Turbula window: findings and their fixes, results and plots."""
