#[derive(Debug)]
struct Reading {
    sensor: String,
    value: i64,
}

fn mean(values: &[i64]) -> Option<i64> {
    if values.is_empty() {
        return None;
    }
    Some(values.iter().sum::<i64>() / values.len() as i64)
}

fn main() {
    let mut readings = Vec::new();
    for index in 0..10 {
        readings.push(Reading { sensor: format!("s{index}"), value: index * index });
    }
    let even: Vec<i64> = readings.iter().map(|r| r.value).filter(|v| v % 2 == 0).collect();
    match mean(&even) {
        Some(mean) => println!("mean of {:?} is {}", even, mean),
        None => println!("nothing was read"),
    }
    for (place, reading) in readings.iter().rev().take(3).enumerate() {
        println!("{}: {} = {}", place + 1, reading.sensor, reading.value);
    }
}
