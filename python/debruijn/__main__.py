from debruijn.cli import main

main(prog_name="debruijn")
