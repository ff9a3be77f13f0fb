"""Made parts that many machines share: shafts, bearing covers, end washers."""
