"""model.py FILE [BOOSTER]: prints what the model in FILE predicts for a fixed table. With BOOSTER, trains it first."""

import json
import sys

import numpy
import xgboost

path, *booster = sys.argv[1:]
random = numpy.random.default_rng(1)
rows = random.normal(size=(300, 4))
rows[:, 3] = random.integers(5, size=300)
labels = rows[:, 0] * rows[:, 1] + (rows[:, 3] % 2)
rows[::7, 1] = numpy.nan
table = xgboost.DMatrix(
    rows,
    label=labels,
    feature_names=["width", "höhe", "depth", "kind"],
    feature_types=["q", "q", "q", "c"],
    enable_categorical=True,
    nthread=1,
)

if booster:
    settings = {"booster": booster[0], "tree_method": "hist", "nthread": 1, "verbosity": 0}
    model = xgboost.train(settings, table, num_boost_round=10)
    model.save_model(path)
else:
    model = xgboost.Booster({"nthread": 1}, model_file=path)
print(json.dumps(model.predict(table).tolist()))
