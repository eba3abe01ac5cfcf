"""What the air does to a radio wave when it is not raining: gas, cloud, turbulence and noise."""
